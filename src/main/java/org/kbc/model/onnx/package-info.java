/** The fast engine: the encoder as an 8-bit ONNX graph, built in memory from the one weights file. Internal. */
@NullMarked
package org.kbc.model.onnx;

import org.jspecify.annotations.NullMarked;
