package dev.sextant.client.adapter;

import dev.sextant.peers.Peer;
import org.junit.jupiter.api.Tag;

@Tag("interop")
class YogaTest extends PeerContract {
    YogaTest() {
        super(Peer.yoga());
    }
}
