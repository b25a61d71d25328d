/** Measures the model and both methods against labelled data. Internal. */
@NullMarked
package org.kbc.learn.evaluation;

import org.jspecify.annotations.NullMarked;
