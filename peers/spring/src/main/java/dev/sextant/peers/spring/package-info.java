/** The teahouse on Spring Boot, which is built apart and run as a process. */
package dev.sextant.peers.spring;
