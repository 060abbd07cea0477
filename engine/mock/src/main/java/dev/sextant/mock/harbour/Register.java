package dev.sextant.mock.harbour;

import dev.sextant.mock.harbour.Ship.Entry;
import dev.sextant.mock.harbour.Ship.Ferry;
import dev.sextant.mock.harbour.Ship.Freighter;
import dev.sextant.mock.harbour.Ship.Person;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ports and ships that the sample starts with. */
final class Register {
    private static final Port BERGEN = new Port("BGO", "Bergen", "Norway", 12, 0.9);
    private static final Port CORK = new Port("ORK", "Cork", "Ireland", 6, 3.7);
    private static final Port LISBON = new Port("LIS", "Lisbon", "Portugal", 8, 3.2);
    private static final Port TORSHAVN = new Port("THO", "Tórshavn", "Faroe Islands", 2, 0.3);
    private static final Instant FIRST_ARRIVAL = Instant.parse("2025-06-01T05:30:00Z");

    static final List<Port> PORTS = List.of(BERGEN, CORK, LISBON, TORSHAVN);

    private final Map<Ship, ShipPosition> fleet = new LinkedHashMap<>();

    private Register() {}

    /** The ships in the order of their names, each at its first place. */
    static Map<Ship, ShipPosition> fleet() {
        var register = new Register();
        register.add(new Ferry(entry("Albatross", "NO", "Ines Berg", 11_204), 7, 640), BERGEN, 4);
        register.add(new Freighter(entry("Borealis", "FI", "Aino Koski", 28_460), 41_250.5, "timber"), BERGEN, 11);
        register.add(new Ferry(entry("Cormorant", "IE", "Niall Ward", 2_980), 3, 220), BERGEN, 2);
        register.add(new Freighter(entry("Dawn Star", "GR", "Eleni Pappa", 19_875), 30_100, "olive oil"), BERGEN, 7);
        register.add(new Ferry(entry("Eider", "DK", "Mads Holm", 6_512), 4, 380), BERGEN, 5);
        register.add(new Freighter(entry("Fulmar", "IS", null, 4_130), 5_890.25, "salted cod"), BERGEN, 9);
        register.add(new Freighter(entry("Gannet", "PT", "Rui Matos", 15_340), 22_700, "cork"), BERGEN, 1);
        register.add(new Freighter(entry("Halcyon", "NL", "Femke Smit", 33_018), 47_480, "tulip bulbs"), BERGEN, null);
        register.add(new Ferry(entry("Ibis", "ES", "Lucía Vega", 9_766), 6, 510), LISBON, 6);
        register.add(new Freighter(entry("Juniper", "SE", "Alva Lund", 12_590), 17_320.75, "paper"), LISBON, 3);
        register.add(new Ferry(entry("Kittiwake", "EE", "Karl Tamm", 3_405), 3, 260), CORK, 2);
        register.add(new Freighter(entry("Lapwing", "PL", "Ola Sowa", 21_147), 31_900, "apples"), CORK, null);
        register.add(new Ferry(entry("Merlin", "FO", "Rani Dam", 1_870), 2, 140), TORSHAVN, 1);
        register.add(new Ferry(entry("Northern Light", "NO", "Sindre Vik", 16_151), 8, 820), null, null);
        register.add(new Freighter(entry("Osprey", "FR", "Maëlle Roux", 25_633), 38_015.5, "wheat"), null, null);
        return register.fleet;
    }

    private static Entry entry(String name, String flag, @Nullable String captain, int tonnage) {
        String callSign = flag + name.substring(0, 3).toUpperCase(Locale.ROOT);
        return new Entry(name, flag, captain == null ? null : new Person(captain), tonnage, callSign);
    }

    private void add(Ship ship, @Nullable Port port, @Nullable Integer berth) {
        Instant since = FIRST_ARRIVAL.plus(Duration.ofMinutes(95L * fleet.size()));
        fleet.put(ship, new ShipPosition(port, berth, since));
    }
}
