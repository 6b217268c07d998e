/** What the Python package calls, so that whole arrays cross and never single edges. It is no API for anyone else. */
@NullMarked
package dev.ohmic.cli.python;

import org.jspecify.annotations.NullMarked;
