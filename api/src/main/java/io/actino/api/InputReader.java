package io.actino.api;

/**
 * The reader of one format of input file. Register it like any part. Every file is offered to the readers of plugins
 * before the built-in ones, after it has been unpacked if it was compressed.
 *
 * <pre>{@code
 * public boolean recognises(InputFile file) {
 *     return !file.lines().isEmpty() && file.lines().get(0).startsWith("MAST");
 * }
 *
 * public OpenInput open(InputFile file) {
 *     Sounding sounding = new Sounding("mast").add("pressure (hPa)", p).add("T (degC)", t).add("RH (%)", rh);
 *     return file.soundings("mast log", List.of(sounding));
 * }
 * }</pre>
 */
@Kind(
        value = "reader",
        regions = {})
public interface InputReader extends Part {
    /** Returns whether a file is meant to be in this format, though it may yet prove faulty. */
    boolean recognises(InputFile file);

    /**
     * Opens a file that it recognises. Most readers hand their numbers to {@link InputFile#soundings}; one whose
     * columns are already complete and on layers may give them directly.
     *
     * @throws InputException if the file is at fault; the host adds the file's name
     */
    OpenInput open(InputFile file);
}
