/** Scores a list of entities into a folder, and carries on from wherever it was stopped. Internal. */
@NullMarked
package org.kbc.batch;

import org.jspecify.annotations.NullMarked;
