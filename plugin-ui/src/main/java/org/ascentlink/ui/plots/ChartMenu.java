package org.ascentlink.ui.plots;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Image;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import javax.swing.JFileChooser;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.results.ChartFile;
import org.ascentlink.ui.cursor.TimeActions;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.Dialogs;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.workspace.Workspace;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.datatransfer.ExTransferable;
import org.openide.windows.WindowManager;

/** A chart's own menu: copying, saving, and the Time menu. Shift+F10 and the menu key open it too. */
final class ChartMenu {
    /** What leaves the workbench is at least this large, however small its window is, and has twice the pixels. */
    private static final Dimension LEAST = new Dimension(800, 500);

    private static final double SCALE = 2;

    private static @Nullable File lastFolder;

    private final ChartView view;

    private ChartMenu(ChartView view) {
        this.view = view;
    }

    @Messages({"copyChart=Copy Chart", "savePng=Save as PNG…", "saveSvg=Save as SVG…", "saveCsv=Save Data as CSV…"})
    static void install(ChartView view) {
        ChartMenu actions = new ChartMenu(view);
        JPopupMenu menu = new JPopupMenu() {
            private final JMenuItem offer = new JMenuItem();

            @Override
            public void show(Component invoker, int x, int y) {
                remove(offer);
                view.shown()
                        .flatMap(shown -> shown.figure().offerAt(shown.picture(), new Point(x, y)))
                        .ifPresent(action -> {
                            offer.setAction(action);
                            insert(offer, 0);
                        });
                super.show(invoker, x, y);
            }
        };
        menu.add(Keystrokes.bind(
                view, Keystrokes.action(Bundle.copyChart(), actions::copy), Keystrokes.command(KeyEvent.VK_C)));
        menu.add(Keystrokes.action(Bundle.savePng(), () -> actions.save(ChartFile.PNG)));
        menu.add(Keystrokes.action(Bundle.saveSvg(), () -> actions.save(ChartFile.SVG)));
        menu.add(Keystrokes.action(Bundle.saveCsv(), () -> actions.save(ChartFile.CSV)));
        menu.addSeparator();
        TimeActions.menuItems().forEach(menu::add);
        if (view.figure() instanceof MapFigure) {
            menu.addSeparator();
            MapKeys.install(view).forEach(menu::add);
        } else if (view.figure() instanceof SceneFigure) {
            menu.addSeparator();
            SceneKeys.install(view).forEach(menu::add);
        }
        view.setComponentPopupMenu(menu);
    }

    private Picture.Look look() {
        return view.look(Math.max(LEAST.width, view.getWidth()), Math.max(LEAST.height, view.getHeight()), SCALE);
    }

    @Messages("chartCopied=The chart is on the clipboard.")
    private void copy() {
        JFreeChart chart = view.chart();
        Picture.Look look = look();
        Queues.DRAWING.execute(() -> {
            Image image = new Picture(chart, look).image();
            ExTransferable.Single content = new ExTransferable.Single(DataFlavor.imageFlavor) {
                @Override
                protected Image getData() {
                    return image;
                }
            };
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(content, null);
            StatusDisplayer.getDefault().setStatusText(Bundle.chartCopied());
        });
    }

    private void save(ChartFile format) {
        Figure figure = view.figure();
        Picture.Look look = look();
        JFileChooser chooser = new JFileChooser(
                lastFolder != null
                        ? lastFolder
                        : Workspace.find()
                                .selected()
                                .map(open -> open.file().toFile().getParentFile())
                                .orElse(null));
        chooser.setFileFilter(new FileNameExtensionFilter(format.name(), format.extension()));
        chooser.setSelectedFile(new File(format.nameFor(figure.title())));
        if (chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()) == JFileChooser.APPROVE_OPTION) {
            File chosen = chooser.getSelectedFile();
            String ending = "." + format.extension();
            File file = chosen.getName().toLowerCase(Locale.ROOT).endsWith(ending) ? chosen : new File(chosen + ending);
            lastFolder = file.getParentFile();
            RequestProcessor.getDefault().execute(() -> {
                if (!file.exists() || mayReplace(file)) {
                    Queues.DRAWING.execute(() -> write(format, figure, look, file));
                }
            });
        }
    }

    @Messages({"# {0} - file", "replace={0} exists. Replace it?"})
    private static boolean mayReplace(File file) {
        return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation(
                        PlainText.wrapped(Bundle.replace(file)), NotifyDescriptor.YES_NO_OPTION)));
    }

    @Messages({
        "# {0} - file",
        "chartSaved=Saved {0}.",
        "# {0} - file",
        "# {1} - cause",
        "notSaved={0} could not be saved: {1}",
        "noFolder=its folder does not exist",
        "noPermission=you may not write there"
    })
    private static void write(ChartFile format, Figure figure, Picture.Look look, File file) {
        try {
            format.save(figure.chart(), look, figure::data, file.toPath());
            StatusDisplayer.getDefault().setStatusText(Bundle.chartSaved(file));
        } catch (IOException | InvalidPathException failure) {
            Dialogs.error(Bundle.notSaved(file, cause(failure)));
        }
    }

    private static String cause(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return Bundle.noFolder();
        }
        if (failure instanceof AccessDeniedException) {
            return Bundle.noPermission();
        }
        return String.valueOf(
                failure instanceof FileSystemException disk ? disk.getReason() : failure.getLocalizedMessage());
    }
}
