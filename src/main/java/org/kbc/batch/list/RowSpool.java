package org.kbc.batch.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kbc.common.KbcException;

/** Keeps rows of text in a temporary file, so that they can be walked again and take no memory. */
final class RowSpool implements AutoCloseable {
  private final FileChannel file;
  private final DataOutputStream out;
  private int size;

  RowSpool() {
    try {
      file = FileChannel.open(Files.createTempFile("kbc-list", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
  }

  void add(List<String> cells) {
    try {
      out.writeInt(cells.size());
      for (String cell : cells) {
        byte[] bytes = cell.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
      size++;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  int size() {
    return size;
  }

  /** Walks the rows from the start. Only one walk can be under way at a time, and no row may be added after it. */
  Stream<List<String>> rows() {
    try {
      out.flush();
      DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
      return IntStream.range(0, size).mapToObj(row -> next(in));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static List<String> next(DataInputStream in) {
    try {
      List<String> cells = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        cells.add(new String(in.readNBytes(in.readInt()), UTF_8));
      }
      return cells;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static KbcException failure(IOException cause) {
    return new KbcException("cannot keep the list in the temporary folder " + System.getProperty("java.io.tmpdir")
        + ": " + cause.getMessage(), cause);
  }
}
