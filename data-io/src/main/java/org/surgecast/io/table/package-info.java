/** What every reader of tables shares: the format that it may be told, and the notes that it gives back. */
package org.surgecast.io.table;
