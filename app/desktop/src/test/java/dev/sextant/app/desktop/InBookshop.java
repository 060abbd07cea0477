package dev.sextant.app.desktop;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a workspace of its own. */
public abstract class InBookshop {
    protected Bookshop shop;
    protected Path temporary;

    @BeforeEach
    void setUpShop(@TempDir Path folder) throws IOException {
        temporary = folder.toRealPath();
        shop = new Bookshop(temporary);
    }

    @AfterEach
    void closeShop() throws IOException {
        shop.close();
    }
}
