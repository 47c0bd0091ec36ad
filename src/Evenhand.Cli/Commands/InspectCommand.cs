using System.CommandLine;
using Evenhand.Cli.Arguments;
using Evenhand.Cli.Host;
using Evenhand.Formats;

namespace Evenhand.Cli.Commands;

/// <summary><c>evenhand inspect</c>: shows how a file is read, without dividing.</summary>
internal sealed class InspectCommand : Subcommand
{
    private readonly Argument<string> file;
    private readonly OutputFlags output;
    private readonly PriorityFlags priorities;
    private readonly ReadFlags reading;

    public InspectCommand()
        : base("inspect", "Show how a file is read: its layout, each column's role, and the values.")
    {
        file = this.AddArgument("FILE", InputFile.Help);
        output = new(this, "table", "json");
        priorities = new(this, areHonoured: false);
        reading = new(this);
    }

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetRequiredValue(file);
        priorities.AddTo(new(), parsed, reading.AsksForBestMinValue(parsed));
        ReadOptions options = reading.Read(parsed);
        Destination destination = output.Prepare(parsed, terminal, [path, .. reading.SideTablePaths(parsed)]);

        // The notes are part of the result here, so they do not also go to standard error.
        ReadResult read;
        try
        {
            read = InputFile.ReadQuietly(path, options, terminal);
        }
        catch (InputException error) when (destination is { Format: OutputFormat.Json, IsFile: false })
        {
            // A program gets the readings that would work as data. A file is left as it was.
            destination.Write(stream => ReadingWriter.WriteJson(error, stream));
            throw;
        }

        destination.Write(destination.Format == OutputFormat.Json
            ? stream => ReadingWriter.WriteJson(read, stream)
            : stream => ReadingWriter.WriteTable(read, stream, destination.Layout with { Title = InputFile.Title(path) }));
        return ExitCode.Done;
    }
}
