package io.obriy.kit.web;

import java.util.List;

/** The files that a request carries: its raw body, or each file of a multipart form. */
public record Uploads(List<Upload> files) {}
