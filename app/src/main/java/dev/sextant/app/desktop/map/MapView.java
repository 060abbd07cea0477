package dev.sextant.app.desktop.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sextant.app.desktop.command.CommandId;
import dev.sextant.app.desktop.command.Commands;
import dev.sextant.app.desktop.reading.Takeaway;
import dev.sextant.app.desktop.toolkit.Views;
import dev.sextant.app.workspace.map.Svg;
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
    private final Camera camera = new Camera();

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

    MapView(MapModel model, Consumer<String> showDocs, Takeaway takeaway, Runnable close) {
        root = Views.load(this, "map.fxml");
        mapFrame.setCenter(camera);
        foldRelay.selectedProperty().bindBidirectional(model.foldsRelay());
        mapBack.disableProperty().bind(model.canGoBack().map(can -> !can));
        mapBack.setOnAction(event -> model.goBack());
        closeMap.setOnAction(event -> close.run());
        mapSmaller.setOnAction(event -> camera.zoom(1 / Camera.STEP));
        mapLarger.setOnAction(event -> camera.zoom(Camera.STEP));
        mapFit.setOnAction(event -> camera.fit());
        exportPng.setOnAction(event ->
                camera.drawing().ifPresent(drawing -> takeaway.export(mapTitle.getText() + ".png", Png.of(drawing))));
        exportSvg.setOnAction(event -> Optional.ofNullable(model.drawn().getValue())
                .ifPresent(drawn -> takeaway.export(
                        mapTitle.getText() + ".svg",
                        out -> out.write(Svg.of(drawn.diagram()).getBytes(UTF_8)))));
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
                camera.show(new Drawing(drawn, model, showDocs), afresh);
            }
        });
    }

    Parent root() {
        return root;
    }
}
