package io.nearmatch.web.http.body;

/** The first {@code length} bytes of an array that is charged to the request's work. */
record Body(byte[] bytes, int length) {}
