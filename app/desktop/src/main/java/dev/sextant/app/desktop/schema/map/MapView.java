package dev.sextant.app.desktop.schema.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.Exporter;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.app.desktop.schema.map.layout.SvgWriter;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;

/** The map with its buttons. */
final class MapView {
    private final Parent root;
    private final PanZoom camera = new PanZoom();

    @FXML
    private BorderPane mapFrame;

    @FXML
    private Button mapBack;

    @FXML
    private Label mapTitle;

    @FXML
    private CheckBox foldRelay;

    @FXML
    private Button mapSmaller;

    @FXML
    private Button mapLarger;

    @FXML
    private Button mapFit;

    @FXML
    private MenuItem exportPng;

    @FXML
    private MenuItem exportSvg;

    @FXML
    private Button closeMap;

    MapView(MapModel model, Consumer<String> showDocs, Exporter exporter, Runnable close) {
        root = Views.load(this, "map.fxml");
        mapFrame.setCenter(camera);
        foldRelay.selectedProperty().bindBidirectional(model.foldsRelay());
        mapBack.disableProperty().bind(model.canGoBack().map(can -> !can));
        mapBack.setOnAction(event -> model.goBack());
        closeMap.setOnAction(event -> close.run());
        mapSmaller.setOnAction(event -> camera.zoom(1 / PanZoom.STEP));
        mapLarger.setOnAction(event -> camera.zoom(PanZoom.STEP));
        mapFit.setOnAction(event -> camera.fit());
        exportPng.setOnAction(event -> camera.drawing()
                .ifPresent(drawing -> exporter.export(mapTitle.getText() + ".png", PngWriter.of(drawing))));
        exportSvg.setOnAction(event -> Optional.ofNullable(model.drawn().getValue())
                .ifPresent(drawn -> exporter.export(
                        mapTitle.getText() + ".svg",
                        out -> out.write(SvgWriter.of(drawn.diagram()).getBytes(UTF_8)))));
        Map<CommandId, Button> zooms =
                Map.of(CommandId.ZOOM_IN, mapLarger, CommandId.ZOOM_OUT, mapSmaller, CommandId.ZOOM_RESET, mapFit);
        zooms.forEach((command, button) -> Commands.claim(root, command, button::fire));
        Map<KeyCode, Button> keys = Map.of(KeyCode.ESCAPE, closeMap, KeyCode.BACK_SPACE, mapBack);
        root.setOnKeyPressed(
                event -> Optional.ofNullable(keys.get(event.getCode())).ifPresent(Button::fire));
        model.drawn().subscribe((old, drawn) -> {
            if (drawn != null) {
                String centre = drawn.neighbourhood().centre();
                mapTitle.setText(centre);
                // It cannot be fitted before there is a size to fit it to.
                root.applyCss();
                root.layout();
                boolean afresh = old == null
                        || !old.neighbourhood().centre().equals(centre)
                        || drawn.neighbourhood().equals(old.neighbourhood());
                camera.show(new DiagramView(drawn, model, showDocs), afresh);
            }
        });
    }

    Parent root() {
        return root;
    }
}
