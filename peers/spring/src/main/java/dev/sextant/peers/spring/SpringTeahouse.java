package dev.sextant.peers.spring;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.data.method.annotation.SubscriptionMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** The teahouse's {@code greet}, {@code pour} and {@code count} on Spring Boot's defaults. It prints its port. */
@SpringBootApplication
@RestController
public class SpringTeahouse {
    private final AtomicInteger poured = new AtomicInteger();
    private final AtomicInteger active = new AtomicInteger();

    public static void main(String[] arguments) {
        var application = new SpringApplication(SpringTeahouse.class);
        application.setDefaultProperties(Map.of(
                "server.address", "127.0.0.1",
                "server.port", "0",
                "server.shutdown", "immediate",
                "spring.main.banner-mode", "off",
                "logging.level.root", "off",
                "spring.graphql.schema.file-extensions", ".graphql"));
        System.out.println(application.run(arguments).getEnvironment().getProperty("local.server.port"));
    }

    @QueryMapping
    String greet(@Argument String name) {
        return "Hello, " + name + "!";
    }

    @MutationMapping
    int pour(@Argument int cups) {
        return poured.addAndGet(cups);
    }

    @SubscriptionMapping
    Flux<Integer> count(@Argument Integer to) {
        return Flux.range(1, to == null ? Integer.MAX_VALUE : to)
                .delayElements(Duration.ofMillis(10))
                .doOnSubscribe(subscription -> active.incrementAndGet())
                .doFinally(signal -> active.decrementAndGet());
    }

    @GetMapping("/active")
    String active() {
        return active.toString();
    }
}
