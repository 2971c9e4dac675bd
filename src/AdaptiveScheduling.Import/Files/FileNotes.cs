using AdaptiveScheduling.History;

namespace AdaptiveScheduling.Import.Files;

/// <summary>What may be said of any file. A member's name is the note's code, which programs rely on.</summary>
internal static class FileNotes
{
    public static Note Windows1252 => new(
        "The file is not valid UTF-8, so its accents were read as Windows-1252. If names look wrong, set encoding to its code "
        + "page, such as windows-1251, shift_jis or gbk.");
    public static Note UnknownZone => new(
        "The calendar does not define the time zone {names}, so its times were read as {zone}.");
}
