package org.tutti.lab.tester;

/** A case together with the fault that it showed. */
public record Failure(TestCase testCase, Fault fault) {}
