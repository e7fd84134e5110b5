/** The contracts of the API's own kinds. They are reached through {@link io.actino.api.Kind#contract} alone. */
package io.actino.api.internal;
