package org.sfnplan.spectrum.demand;

/** A region during a time interval. Either name is empty where the market has no such column. */
record Period(String region, String interval) {}
