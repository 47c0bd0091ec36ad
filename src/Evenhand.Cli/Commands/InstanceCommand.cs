using System.CommandLine;
using Evenhand.Cli.Arguments;
using Evenhand.Cli.Host;
using Evenhand.Formats;
using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Cli.Commands;

/// <summary>
/// A command that reads preferences, searches, and writes a result. Every flag and the output are checked before the file is read.
/// </summary>
internal abstract class InstanceCommand : Subcommand
{
    private readonly Argument<string> file;
    private readonly OutputFlags output;
    private readonly Option<bool> explain;
    private readonly Option<bool> byItem;
    private readonly SearchFlags search;
    private readonly PriorityFlags priorities;
    private readonly ReadFlags reading;

    protected InstanceCommand(string name, string description)
        : base(name, description)
    {
        file = this.AddArgument("FILE", InputFile.Help);
        explain = this.AddSwitch("--explain", "Add a paragraph for each person, in their own values.");
        byItem = this.AddSwitch("--by-item", "List who holds each item.");
        explain.Hidden = byItem.Hidden = this is WhyCommand;
        output = this is WhyCommand ? new(this, "table", "json") : OutputFlags.ForResults(this);
        search = new(this);
        priorities = new(this, areHonoured: this is DivideCommand or CompareCommand or WhyCommand);
        reading = new(this);
    }

    protected Request Prepare(ParseResult parsed, Terminal terminal, params string[] otherInputs)
    {
        string path = parsed.GetRequiredValue(file);
        string? previousPath = priorities.PreviousPath(parsed);
        string[] inputs = previousPath is null ? [path, .. otherInputs] : [path, previousPath, .. otherInputs];
        if (inputs.Count(input => input == "-") > 1)
        {
            throw new UsageException("only one file can be read from standard input");
        }

        DivideOptions searchOptions = priorities.AddTo(search.Read(parsed), parsed, reading.AsksForBestMinValue(parsed));
        ReadOptions readOptions = reading.Read(parsed) with { Rule = NamedRule(parsed) };
        Destination destination = output.Prepare(parsed, terminal, [.. inputs, .. reading.SideTablePaths(parsed)]);
        WriteOptions writeOptions = destination.Layout with
        {
            Explain = parsed.Has(explain),
            ByItem = parsed.Has(byItem),
            Title = InputFile.Title(path),
            Date = DateOnly.FromDateTime(DateTime.Now),
        };
        if (ObjectionTo(destination.Format, writeOptions) is { } objection)
        {
            throw new UsageException(objection);
        }

        ReadResult read = InputFile.ReadInstance(path, readOptions, terminal);
        PreviousDivision? previous = previousPath is null ? null : InputFile.ReadPrevious(previousPath, read, readOptions, terminal);
        return new(read.Instance, readOptions, searchOptions with { Previous = previous?.Allocation }, destination, writeOptions with
        {
            ReadingNotes = read.Notes,
            Facts = read.Facts,
            Previous = previous,
        })
        { ReadBack = read.Layout == "JSON" ? null : read.ReadBack.Text };
    }

    /// <summary>Why this form of the command's result cannot honour the options, or null if it can.</summary>
    protected virtual string? ObjectionTo(OutputFormat format, WriteOptions options) => null;

    /// <summary>Runs the search with its progress on show, until it ends or Ctrl-C stops it, and then reads the file back.</summary>
    protected static T Search<T>(Request request, Terminal terminal, Func<DivideOptions, CancellationToken, T> run)
    {
        T result;
        using (var progress = new ProgressLine(terminal, "working"))
        {
            result = run(request.Search with { Progress = progress }, terminal.CatchInterrupts());
        }

        // It comes only now, so that it stands beside the result and a refused option still gets one line.
        if (request.ReadBack is { } sentences)
        {
            terminal.Tell(sentences);
        }

        return result;
    }

    /// <summary>The rule that the command's own --rule names, if it has that option.</summary>
    private Rule? NamedRule(ParseResult parsed) =>
        Options.FirstOrDefault(option => option.Name == "--rule") is Option<string> rule ? parsed.NamedRule(rule) : null;

    protected sealed record Request(
        Instance Instance, ReadOptions Reading, DivideOptions Search, Destination Destination, WriteOptions Writing)
    {
        /// <summary>Null for JSON, which a program wrote and which can be read in only one way.</summary>
        public required string? ReadBack { get; init; }

        public PreviousDivision? Previous => Writing.Previous;
    }
}
