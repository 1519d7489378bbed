package org.surgecast.model;

import java.util.List;

/** What a model was fitted on, and what the fit had to say. */
record Training(Provenance provenance, int lastEarlyYear, boolean usedPooledModel, List<String> notes) {}
