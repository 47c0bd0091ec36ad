using System.CommandLine;
using Evenhand.Cli.Arguments;
using Evenhand.Cli.Host;
using Evenhand.Formats;
using Evenhand.Formats.Writing;

namespace Evenhand.Cli.Commands;

/// <summary><c>evenhand divide</c>: runs one rule.</summary>
internal sealed class DivideCommand : InstanceCommand, IExportingCommand
{
    private readonly Option<string> ruleId;
    private readonly Option<string> person;
    private readonly Option<bool> noAdvice;
    private readonly Option<bool> stats;

    public DivideCommand()
        : base("divide", "Divide the items, and say whether the result is fair and proved best.")
    {
        ruleId = this.AddValue("--rule", "ID", $"One of 'evenhand rules'. Default: {Rule.All[0].Id}.");
        ruleId.CompletionSources.Add(_ => Rule.All.Select(rule => rule.Id));
        person = this.AddValue("--person", "NAME", "With --format ics: this person's calendar, not everyone's.");
        noAdvice = this.AddSwitch("--no-advice", "Do not look for a fairer alternative.");
        stats = this.AddSwitch("--stats", "Say on standard error what the search did.");
    }

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        Rule rule = parsed.NamedRule(ruleId) ?? Rule.All[0];
        Request request = Prepare(parsed, terminal);
        if (rule.RefusalOf(request.Instance, request.Search) is { } refusal)
        {
            throw Refused(refusal, request);
        }

        WriteOptions writing = request.Writing with
        {
            Person = parsed.GetValue(person),
            RemedyOf = Commentary.RemedyOf,
            RemedyOfNote = Commentary.RemedyOfNote,
        };
        if (ObjectionToExport(request, writing) is { } objection)
        {
            throw new UsageException(objection);
        }

        if (rule.TakesTurns && request.Search is { SeedText: not null } search && search.Order != TurnOrder.Drawn)
        {
            terminal.Note($"{rule.Id} takes people in the order listed, so --seed changes nothing without --order drawn.");
        }

        Division division = Search(request, terminal, (options, interruption) =>
            rule.Divide(request.Instance, options with { FindAlternative = !parsed.Has(noAdvice) }, interruption));
        var findings = new Findings(division, writing);
        Destination destination = request.Destination;
        if (destination.Export is not { } export)
        {
            destination.Write(stream => ResultWriter.Write(findings, stream, destination.Format));
        }
        else if (division.Succeeded)
        {
            destination.Write(stream => ExportWriter.Write(division, stream, export, writing));
        }
        else
        {
            terminal.Tell($"Nothing was written: a file for {destination.Form} has no place to say that the request was not met.");
        }

        terminal.SayVerdict(findings, destination);
        if (parsed.Has(stats))
        {
            terminal.SayStatistics(division);
        }

        return terminal.Finish(division.Succeeded ? ExitCode.Done : ExitCode.NoAllocation);
    }

    private static string? ObjectionToExport(Request request, WriteOptions writing) => request.Destination.Export switch
    {
        not ExportFormat.Ics when writing.Person is not null => "--person picks one person's calendar; add --format ics",
        null => null,
        _ when writing.Explain || writing.ByItem => $"--format {request.Destination.Form} takes neither --explain nor --by-item",
        { } export => ExportWriter.RefusalOf(request.Instance, export, writing),
    };

    private static UsageException Refused(string refusal, Request request)
    {
        string[] others = [.. Rule.All.Where(other => other.RefusalOf(request.Instance, request.Search) is null).Select(other => other.Id)];
        return new(others.Length == 0 ? refusal : $"{refusal}; these rules apply: {string.Join(", ", others)}");
    }
}
