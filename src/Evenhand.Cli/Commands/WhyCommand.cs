using System.CommandLine;
using Evenhand.Cli.Arguments;
using Evenhand.Cli.Host;
using Evenhand.Formats;
using Evenhand.Formats.Reading;

namespace Evenhand.Cli.Commands;

/// <summary><c>evenhand why</c>: answers someone who asks why she did not get an item.</summary>
internal sealed class WhyCommand : InstanceCommand
{
    private readonly Argument<string> resultFile;
    private readonly Argument<string> person;
    private readonly Argument<string> item;
    private readonly Option<string> ruleId;

    public WhyCommand()
        : base("why", "Say why a person did not get an item. Give it the flags that made the result.")
    {
        resultFile = this.AddArgument("RESULT", "What 'evenhand divide' wrote, as JSON, CSV or a workbook, or - for standard input.");
        person = this.AddArgument("PERSON", "Who asks.");
        item = this.AddArgument("ITEM", "What they did not get.");
        ruleId = this.AddValue("--rule", "ID", $"The rule that made it. Default: the one that it names, or else {Rule.All[0].Id}.");
        ruleId.CompletionSources.Add(_ => Rule.All.Select(rule => rule.Id));
    }

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetRequiredValue(resultFile);
        Request request = Prepare(parsed, terminal, path);
        Instance instance = request.Instance;
        (Allocation allocation, RecordedSettings recorded) =
            InputFile.ReadResult(path, instance, request.Writing.Facts, request.Reading, terminal);
        int agent = Find(new("person", instance.Agents, instance.IndexOfAgent), parsed.GetRequiredValue(person));
        int wanted = Find(new("item", instance.Items, instance.IndexOfItem), parsed.GetRequiredValue(item));
        Rule rule = parsed.NamedRule(ruleId) ?? recorded.Rule ?? Rule.All[0];
        if (recorded.HadPrevious && request.Previous is null)
        {
            throw new UsageException($"{path} was made with --previous; give the same file again, or the answer would be for other aims");
        }

        request = request with { Search = recorded.Completing(request.Search, rule) };
        if (rule.RefusalOf(instance, request.Search) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        if (Audit.Of(allocation).Violations is [{ } broken, ..])
        {
            throw new UsageException($"{path} does not fit these flags: {broken.Text}; give the flags that 'evenhand divide' was given");
        }

        Appeal appeal =
            Search(request, terminal, (options, interruption) => Appeal.Run(allocation, rule, agent, wanted, options, interruption));
        Action<Appeal, Stream, WriteOptions> write = request.Destination.Form == "json" ? AppealWriter.WriteJson : AppealWriter.WriteText;
        request.Destination.Write(stream => write(appeal, stream, request.Writing));
        return terminal.Finish(appeal.Reason == AppealReason.Unknown ? ExitCode.NoAllocation : ExitCode.Done);
    }

    protected override string? ObjectionTo(OutputFormat format, WriteOptions options) =>
        options.Explain || options.ByItem ? "why takes neither --explain nor --by-item" : null;

    private static int Find(NameFinder names, string name) =>
        names.Find(name) is >= 0 and int index ? index : throw new UsageException(names.Missing(name));
}
