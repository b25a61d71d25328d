/** One article's analysis: its kind, its knowledge value, and the role of each link with the evidence. */
@NullMarked
package org.kbc.component;

import org.jspecify.annotations.NullMarked;
