package org.kbc.source.dump;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What an import is expected to take, from the sizes of its files alone. A sample of pages would mislead, since a dump
 * begins with its oldest and longest articles.
 *
 * @param bytes the size of the catalogue if no page is left out
 */
record ImportEstimate(Duration time, long bytes) {
  private static final double MEGABYTE = 1e6;
  private static final double GIGABYTE = 1e9;

  /** What a megabyte of a file costs on one core. docs/dumps.md says how these were measured. */
  private record Cost(double seconds, double megabytes) {
    static Cost ofPages(Packing packing) {
      return switch (packing) {
        case BZIP2 -> new Cost(0.5, 1.6);
        case GZIP -> new Cost(0.08, 1.3);
        case NONE -> new Cost(0.025, 0.45);
      };
    }

    /** An unpacked index is taken to be a little over four times the size of a packed one. */
    static Cost ofIndex(Packing packing) {
      return packing == Packing.NONE ? new Cost(0.14, 1.8) : new Cost(0.6, 7.5);
    }
  }

  static ImportEstimate of(List<Part> parts, int partsAtOnce) {
    List<ImportEstimate> each = parts.stream().map(ImportEstimate::of).toList();
    long allMillis = each.stream().mapToLong(part -> part.time.toMillis()).sum();
    long longestMillis = each.stream().mapToLong(part -> part.time.toMillis()).max().orElse(0);
    return new ImportEstimate(Duration.ofMillis(Math.max(longestMillis, allMillis / partsAtOnce)),
        each.stream().mapToLong(ImportEstimate::bytes).sum());
  }

  private static ImportEstimate of(Part part) {
    Path file = Objects.requireNonNullElse(part.index(), part.file());
    try (InputStream in = Part.open(file, 0)) {
      Packing packing = Packing.of(in.readNBytes(Packing.SIGNATURE_BYTES));
      Cost cost = part.index() == null ? Cost.ofPages(packing) : Cost.ofIndex(packing);
      long size = Files.size(file);
      return new ImportEstimate(
          Duration.ofMillis(Math.round(1000 * cost.seconds * size / MEGABYTE)), Math.round(cost.megabytes * size));
    } catch (IOException e) {
      throw Part.unreadable(file, e);
    }
  }

  String inWords() {
    return "about " + roughly(time) + " and up to " + size(bytes) + " of disk";
  }

  static String size(long bytes) {
    return bytes >= GIGABYTE ? String.format(Locale.ROOT, "%.1f GB", bytes / GIGABYTE)
        : Math.max(1, Math.round(bytes / MEGABYTE)) + " MB";
  }

  private static String roughly(Duration time) {
    long seconds = time.toSeconds();
    if (seconds < 100) {
      return seconds <= 1 ? "1 second" : seconds + " seconds";
    }
    long minutes = Math.round(seconds / 60.0);
    return minutes < 100 ? minutes + " minutes" : String.format(Locale.ROOT, "%.1f hours", minutes / 60.0);
  }
}
