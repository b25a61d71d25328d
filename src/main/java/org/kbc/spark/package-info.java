/** The analysis of a whole source as an Apache Spark job. It is built only under the profile spark. Internal. */
@NullMarked
package org.kbc.spark;

import org.jspecify.annotations.NullMarked;
