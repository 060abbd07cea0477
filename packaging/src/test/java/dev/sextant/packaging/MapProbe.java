package dev.sextant.packaging;

import dev.sextant.app.workspace.map.Layout;
import dev.sextant.app.workspace.map.Svg;
import dev.sextant.assist.map.Neighbourhood;
import dev.sextant.assist.map.TypeGraph;
import dev.sextant.mock.harbour.HarbourSample;

/** Run in the installed runtime, where ELK and its modelling framework have lost their own jars. */
public final class MapProbe {
    private MapProbe() {}

    /** Prints the sample's map as SVG. */
    public static void main(String[] arguments) {
        System.out.print(Svg.of(Layout.of(Neighbourhood.of("Port"), TypeGraph.of(HarbourSample.schema(), true))));
    }
}
