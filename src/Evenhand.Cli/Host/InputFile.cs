using Evenhand.Formats;
using Evenhand.Formats.Reading;

namespace Evenhand.Cli.Host;

/// <summary>Reads the files named on the command line, where "-" is standard input.</summary>
internal static class InputFile
{
    public const string Help = "The preferences: CSV, xlsx, xls, ods, npy, JSON or PrefLib, or - for standard input.";

    private const string StandardInput = "standard input";

    /// <summary>Reads an instance, and says what was skipped or assumed.</summary>
    public static ReadResult ReadInstance(string path, ReadOptions options, Terminal terminal)
    {
        ReadResult read = ReadQuietly(path, options, terminal);
        foreach (string note in read.Notes)
        {
            terminal.Note(note);
        }

        return read;
    }

    public static ReadResult ReadQuietly(string path, ReadOptions options, Terminal terminal)
    {
        // Someone may be typing into standard input.
        if (path == "-")
        {
            return InstanceReader.Read(terminal.Input, StandardInput, options);
        }

        using var progress = new ProgressLine(terminal, $"reading {Title(path)}");
        return InstanceReader.ReadFile(path, options);
    }

    public static (Allocation Allocation, RecordedSettings Settings) ReadResult(
        string path, Instance instance, InputFacts? facts, ReadOptions options, Terminal terminal) =>
        path == "-"
            ? AllocationReader.ReadResult(InputBytes.FromStream(terminal.Input, StandardInput), StandardInput, instance, options, facts)
            : AllocationReader.ReadResult(InputBytes.FromFile(path), path, instance, options, facts);

    public static PreviousDivision ReadPrevious(string path, ReadResult current, ReadOptions options, Terminal terminal) =>
        path == "-"
            ? AllocationReader.ReadPrevious(terminal.Input, StandardInput, current, options)
            : AllocationReader.ReadPreviousFile(path, current, options);

    /// <summary>The name for a heading. It has no folder, since a report is handed on.</summary>
    public static string Title(string path) => path == "-" ? StandardInput : Path.GetFileName(path);
}
