package org.kbc;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.nio.file.Files;
import java.nio.file.Path;

/** The product's classes, without the tests', for rules about the whole of them. */
public final class Product {
  public static final JavaClasses CLASSES =
      new ClassFileImporter().withImportOption(Product::isProduct).importPackages("org.kbc");

  private Product() { }

  /** Goes by the source file, which holds wherever a build tool puts the classes. */
  private static boolean isProduct(Location classFile) {
    String source = classFile.asURI().toString().replaceFirst(".*/(org/kbc/[^$.]*).*", "src/main/java/$1.java");
    return Files.exists(Path.of(source));
  }
}
