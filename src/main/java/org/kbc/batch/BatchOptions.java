package org.kbc.batch;

import java.nio.file.Path;
import java.util.List;
import org.kbc.export.FileFormat;
import org.kbc.export.Presentation;

/**
 * Where and how a batch writes.
 *
 * @param formats of each tree; at least one
 * @param rescore whether to work out again what the folder holds, under whatever conditions hold now
 */
public record BatchOptions(Path folder, List<FileFormat> formats, Presentation presentation, boolean rescore) { }
