package org.tutti.portfolio.config;

import org.tutti.core.options.Options;

/** A named set of solver options. The name is any text that a user chose. */
public record Member(String name, Options options) {}
