package dev.sextant.mock.harbour;

/** A port, whose berths are numbered from 1. */
record Port(String code, String name, String country, int berthCount, double tidalRange) {
    String id() {
        return "port-" + code;
    }
}
