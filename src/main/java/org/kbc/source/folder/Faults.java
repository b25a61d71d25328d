package org.kbc.source.folder;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** Puts a failure to read into a user's words. */
final class Faults {
  private Faults() { }

  static String describe(IOException fault) {
    if (fault instanceof EOFException || fault instanceof ZipException) {
      return "its compressed data is damaged or cut short";
    }
    if (fault instanceof NoSuchFileException) {
      return "it does not exist";
    }
    return fault instanceof AccessDeniedException ? "permission denied" : String.valueOf(fault.getMessage());
  }
}
