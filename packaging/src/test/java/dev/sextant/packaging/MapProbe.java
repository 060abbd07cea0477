package dev.sextant.packaging;

import dev.sextant.app.desktop.schema.map.layout.DiagramLayout;
import dev.sextant.app.desktop.schema.map.layout.SvgWriter;
import dev.sextant.assist.map.Neighbourhood;
import dev.sextant.assist.map.TypeGraph;
import dev.sextant.mock.harbour.HarbourSample;

/** Run in the installed runtime, where ELK and its modelling framework have lost their own jars. */
public final class MapProbe {
    private MapProbe() {}

    /** Prints the sample's map as SVG. */
    public static void main(String[] arguments) {
        System.out.print(
                SvgWriter.of(DiagramLayout.of(Neighbourhood.of("Port"), TypeGraph.of(HarbourSample.schema(), true))));
    }
}
