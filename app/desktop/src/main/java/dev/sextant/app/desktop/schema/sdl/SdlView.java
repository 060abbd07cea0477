package dev.sextant.app.desktop.schema.sdl;

import dev.sextant.app.desktop.platform.commands.CommandId;
import dev.sextant.app.desktop.platform.commands.Commands;
import dev.sextant.app.desktop.platform.toolkit.LatestTask;
import dev.sextant.app.desktop.platform.toolkit.Messages;
import dev.sextant.app.desktop.platform.toolkit.Threads;
import dev.sextant.app.desktop.platform.toolkit.Views;
import dev.sextant.core.schema.SchemaElement;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.model.GenericEditableStyledDocument;

/** One schema's SDL, to read, search and copy. */
final class SdlView extends BorderPane {
    private static final int LINES_ABOVE = 5;

    private final HighlightedSdl printout;
    private final CodeArea area;
    private final TextField wanted = new TextField();
    private final LatestTask finding;

    SdlView(HighlightedSdl printout, Commands commands, Threads threads) {
        this.printout = printout;
        this.finding = new LatestTask(threads.compute(), threads.ui());
        area = new ReadOnlyArea(printout);
        Views.name(area, "sdlText", Messages.text("sdl.name"));
        area.setParagraphGraphicFactory(LineNumberFactory.get(area, digits -> "%" + digits + "s", null, null));
        StackPane editor = Views.styled(new StackPane(new VirtualizedScrollPane<>(area)), "code-editor");
        editor.setMinSize(0, 0);

        wanted.setId("sdlFind");
        wanted.setPromptText(Messages.text("sdl.find"));
        wanted.setAccessibleText(wanted.getPromptText());
        wanted.textProperty().subscribe((old, text) -> find(0));
        wanted.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                find(event.isShiftDown() ? -1 : 1);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                area.requestFocus();
            }
        });
        HBox.setHgrow(wanted, Priority.ALWAYS);
        HBox top = Views.styled(new HBox(wanted, Views.rigid(exportMenu(commands))), "sdl-top");

        getStyleClass().add("sdl");
        Views.style(this, SdlView.class, "sdl.css");
        setTop(top);
        setCenter(editor);
    }

    void focus() {
        wanted.requestFocus();
    }

    void reveal(SchemaElement element) {
        printout.sdl()
                .offsetOf(element.coordinate())
                .ifPresent(offset -> select(offset, element.name().length()));
    }

    void dispose() {
        finding.cancel();
        area.dispose();
    }

    private void find(int step) {
        String text = wanted.getText();
        int from = area.getSelection().getStart() + step;
        finding.submit(() -> printout.sdl().find(text, from, step >= 0), found -> {
            Views.state(wanted, "danger", found.isEmpty() && !text.isEmpty());
            found.ifPresent(offset -> select(offset, text.length()));
        });
    }

    private void select(int offset, int length) {
        area.selectRange(offset, offset + length);
        area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - LINES_ABOVE));
        // Otherwise following the caret, which a long line needs, would start from where the view was before.
        area.layout();
        area.requestFollowCaret();
    }

    private static MenuButton exportMenu(Commands commands) {
        MenuButton menu = new MenuButton(Messages.text("sdl.export"));
        for (CommandId id : List.of(CommandId.EXPORT_SDL, CommandId.EXPORT_JSON)) {
            menu.getItems().add(Views.menuItem(id.label(), () -> commands.run(id)));
        }
        return menu;
    }

    /** Not being editable only stops RichTextFX's own keys; the Edit menu calls these methods. */
    private static final class ReadOnlyArea extends CodeArea {
        ReadOnlyArea(HighlightedSdl printout) {
            super(new GenericEditableStyledDocument<>(printout.document()));
            setEditable(false);
        }

        @Override
        public void cut() {
            copy();
        }

        @Override
        public void paste() {}
    }
}
