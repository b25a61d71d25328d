/** Reads the labelled data that the model is trained on and measured by. Internal. */
@NullMarked
package org.kbc.learn.label;

import org.jspecify.annotations.NullMarked;
