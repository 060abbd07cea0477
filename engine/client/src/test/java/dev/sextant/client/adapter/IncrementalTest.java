package dev.sextant.client.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sextant.client.ClientException.Kind;
import dev.sextant.client.Endpoint;
import dev.sextant.client.ResponseEvent;
import dev.sextant.peers.ScriptedServer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IncrementalTest {
    private static final String QUERY = "{ a ... @defer { b } }";
    private static final String TYPE = "multipart/mixed; boundary=\"-\"";
    private static final String FIRST = "{'data':{'a':1},'hasNext':true}";
    private static final String LAST =
            "{'incremental':[{'path':[],'data':{'b':1.00000000000000000007}}],'hasNext':false}";

    @Test
    void theFormatOf2022IsMerged() throws IOException {
        assertThat(merged(
                        "{'data':{'t':[{'id':1}],'n':null},'extensions':{'x':1},'hasNext':true}",
                        "{'incremental':[{'path':['t',1],'items':[{'id':2},{'id':3}]},{'path':['t',0],'data':{'o':{'p':1}}}],'hasNext':true}",
                        "{'incremental':[{'path':['t',0],'data':{'o':{'q':2}}},{'path':['n','gone'],'data':{'z':1}}],'hasNext':true}",
                        "{'incremental':[{'path':['t',3],'items':null,'errors':[{'message':'No.'}]}],'extensions':{'y':2},'hasNext':true}",
                        "{'hasNext':false}"))
                .isEqualTo(
                        "{'data':{'t':[{'id':1,'o':{'p':1,'q':2}},{'id':2},{'id':3}],'n':null},'errors':[{'message':'No.'}],'extensions':{'x':1,'y':2}}");
    }

    @Test
    void theCurrentFormatIsMerged() throws IOException {
        assertThat(
                        merged(
                                "{'data':{'t':[],'o':{'i':{}}},'errors':[{'message':'1'}],'pending':[{'id':'0','path':['t']},{'id':'1','path':['o']}],'hasNext':true}",
                                "{'pending':[{'id':'2','path':['t',0]}],'incremental':[{'id':'0','items':[{}]},{'id':'2','data':{'k':1}}],'hasNext':true}",
                                "{'incremental':[{'id':'1','subPath':['i'],'data':{'j':2},'errors':[{'message':'2'}]}],'completed':[{'id':'0','errors':[{'message':'3'}]}],'hasNext':false}"))
                .isEqualTo(
                        "{'data':{'t':[{'k':1}],'o':{'i':{'j':2}}},'errors':[{'message':'1'},{'message':'2'},{'message':'3'}]}");
    }

    @Test
    void olderServersPutThePathInThePart() throws IOException {
        assertThat(merged(
                        "{'data':{'t':[1]},'hasNext':true}",
                        "{'path':['t',1],'data':2,'hasNext':true}",
                        "{'path':[],'data':{'b':3},'hasNext':false}"))
                .isEqualTo("{'data':{'t':[1,2],'b':3}}");
    }

    @Test
    void aPartIsShownBeforeTheNextHasComeAndTheDeadlineStillRuns() throws IOException {
        try (var server = ScriptedServer.playing(exchange -> {
            exchange.stream(TYPE);
            exchange.write(framed(FIRST));
            exchange.stall();
        })) {
            Recording recording = Recording.of(Endpoint.of(server.url()).withTimeout(Duration.ofSeconds(2)), QUERY);

            recording.failure(Kind.TIMED_OUT);
            assertThat(recording.all(ResponseEvent.Partial.class))
                    .extracting(partial -> partial.response().body().text())
                    .containsExactly("{\"data\":{\"a\":1}}");
            assertThat(server.exchanges().get(0).header("Accept"))
                    .startsWith(
                            "multipart/mixed;incrementalSpec=v0.2, multipart/mixed;deferSpec=20220824, application/");
        }
    }

    @Test
    void thePartsMayBeSplitAnywhereAndAreNeverTakenForTheWhole() throws IOException {
        String whole = framed(FIRST, LAST);
        var at = new AtomicInteger();
        try (var split = ScriptedServer.playing(exchange -> {
                    exchange.write(
                            "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\nContent-Type: " + TYPE + "\r\n\r\n");
                    for (String chunk :
                            List.of(whole.substring(0, at.get()), whole.substring(at.get()), "--\r\n", "")) {
                        exchange.write(Integer.toHexString(chunk.length()) + "\r\n" + chunk + "\r\n");
                    }
                });
                var cut = ScriptedServer.playing(exchange -> {
                    exchange.stream(TYPE);
                    exchange.write(whole.substring(0, at.get()));
                })) {
            while (at.incrementAndGet() < whole.length()) {
                assertThat(Recording.of(split.url(), QUERY).text())
                        .isEqualTo("{\"data\":{\"a\":1,\"b\":1.00000000000000000007}}");
                Recording.of(cut.url(), QUERY).failure(Kind.CUT_SHORT);
            }
        }
    }

    @Test
    void aReplyThatClosesWhileItPromisesMoreIsCutShort() throws IOException {
        try (var server = ScriptedServer.replying(200, TYPE, framed(FIRST) + "--\r\n")) {
            assertThat(Recording.of(server.url(), QUERY).failure(Kind.CUT_SHORT))
                    .hasMessageEndingWith("ended before the response was complete.");
        }
    }

    private static String framed(String... parts) {
        return "---"
                + Stream.of(parts)
                        .map(part -> "\r\nContent-Type: application/json\r\n\r\n" + part.replace('\'', '"') + "\r\n---")
                        .collect(Collectors.joining());
    }

    private static String merged(String... parts) throws IOException {
        try (var server = ScriptedServer.replying(200, TYPE, framed(parts) + "--\r\n")) {
            return Recording.of(server.url(), QUERY).text().replace('"', '\'');
        }
    }
}
