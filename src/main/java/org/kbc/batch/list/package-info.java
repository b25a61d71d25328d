/** Finds the entities in a list as people save it: plain lines, a delimited table or a workbook. Internal. */
@NullMarked
package org.kbc.batch.list;

import org.jspecify.annotations.NullMarked;
