/** The commands on things named one by one. */
@NullMarked
package org.kbc.cli.score;

import org.jspecify.annotations.NullMarked;
