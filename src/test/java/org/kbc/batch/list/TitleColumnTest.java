package org.kbc.batch.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kbc.common.BadInputException;

class TitleColumnTest {
  private static List<String> read(String name, String rows, String column) {
    return Lists.inputs(name, rows.replace('/', '\n').getBytes(UTF_8), new ListOptions(column, "", false));
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "HS6,Description,Sector/847130,Computer,Computing",
      "HS6, Description, Sector/847130, Computer, Computing",
      "Sector;HS code;Product description/Computing;8471.30;Computer",
      "Country,Good/Japan,Computer",
      "Country, Good/Japan, Computer",
      "code, product, category/007, Computer, Electronics",
      "Category,Commodity,Description/Electronics,Computer,A machine",
      "Product category,Product name,Product line/Electronics,Computer,Office",
      "Country name,Product/Japan,Computer",
      "Item,Product,Sector/A-1001,Computer,Computing",
      "Name,Product,Wikipedia title/Acme,PC,Computer",
      "Page,Title/12,Computer",
      "input,entity,score,product/Computer,Computer,3,PC",
      "Description/Computer"})
  void theProductsAreFound(String rows) {
    assertThat(read("list.csv", rows, "")).containsExactly("Computer");
  }

  @Test
  void spacesAfterTheCommasMakeATableInAPlainFileToo() {
    assertThat(read("list.txt", "Country, Good/Japan, Computer/Italy, Bicycle", ""))
        .containsExactly("Computer", "Bicycle");
    assertThat(read("list.txt", "Industry, California/Groton, Connecticut", "")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
      code,product,category/1,,Computing/2,,Transport           | the column "product" is empty
      code,name,description/1,,A machine                        | the column "name" is empty
      id,Ware,Branche/1,,Computing                              | columns "Ware", "Branche"
      HS6,Sector/847130,Computing                               | the column "Sector" does not seem to hold titles
      HS6,Description,Branche/847130,Computer,Computing         | columns "Description", "Branche"
      Notes,Branche/Computer,Computing                          | columns "Notes", "Branche"
      Name,Product/Apple,Computer                               | columns "Name", "Product"
      Entity,Year,Good/Japan,2020,Computer                      | columns "Entity", "Good"
      Name,Main export product/Japan,Computer                   | columns "Name", "Main export product"
      Product,Part/Bicycle,Wheel                                | columns "Product", "Part"
      Item,Description,Sector/1,Computer,Computing              | columns "Item", "Description", "Sector"
      Land,Ware/Japan,Computer                                  | the first row has "Land", "Ware"
      Japan,Computer/Italy,Bicycle                              | the first row has "Japan", "Computer"
      Bicycle,product/Steel,material                            | the first row has "Bicycle", "product"
      """)
  void whereTwoColumnsCouldBeMeantItAsks(String rows, String message) {
    assertThatThrownBy(() -> read("list.csv", rows, ""))
        .isInstanceOf(BadInputException.class).hasMessageContaining(message).hasMessageContaining("`column`");
  }

  @Test
  void aHeaderThatOccursTwiceIsNoAnswer() {
    assertThatThrownBy(() -> read("list.csv", "Good,good/Wire,Nail", "good"))
        .hasMessageContaining("columns 1 and 2 are both headed");
  }
}
