/** The commands that run, evaluate and train the model. */
@NullMarked
package org.kbc.cli.model;

import org.jspecify.annotations.NullMarked;
