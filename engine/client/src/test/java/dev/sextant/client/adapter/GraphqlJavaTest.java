package dev.sextant.client.adapter;

import dev.sextant.peers.Peer;

class GraphqlJavaTest extends PeerContract {
    GraphqlJavaTest() {
        super(Peer.graphqlJava());
    }
}
