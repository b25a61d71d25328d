/** Reads the labelled data that the model is trained on and measured by. Internal. */
@NullMarked
package org.kbc.model.label;

import org.jspecify.annotations.NullMarked;
