using System.CommandLine;
using Evenhand.Cli.Arguments;
using Evenhand.Cli.Host;
using Evenhand.Formats;
using Evenhand.Formats.Writing;

namespace Evenhand.Cli.Commands;

/// <summary><c>evenhand check</c>: audits an allocation made anywhere.</summary>
internal sealed class CheckCommand : InstanceCommand
{
    private readonly Argument<string> allocationFile;
    private readonly Option<bool> deep;

    public CheckCommand()
        : base("check", "Audit a division made anywhere. Exits with 1 unless it is EF1 and keeps the constraints.")
    {
        allocationFile = this.AddArgument("ALLOCATION", "A JSON result, or a table with rows of agent and item, or - for standard input.");
        deep = this.AddSwitch("--deep", "Also search for maximin shares and Pareto optimality.");
    }

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetRequiredValue(allocationFile);
        Request request = Prepare(parsed, terminal, path);
        Allocation allocation = InputFile.ReadResult(path, request.Instance, request.Writing.Facts, request.Reading, terminal).Allocation;
        Check check = Search(request, terminal, (options, interruption) =>
            parsed.Has(deep) ? Check.RunDeep(allocation, options, interruption) : Check.Run(allocation, options, interruption));
        var findings = new Findings(check, request.Writing);
        request.Destination.Write(stream => ResultWriter.Write(findings, stream, request.Destination.Format));
        terminal.SayVerdict(findings, request.Destination);
        return terminal.Finish(check.Passed ? ExitCode.Done : ExitCode.CheckFailed);
    }

    protected override string? ObjectionTo(OutputFormat format, WriteOptions options) => options.ByItem && format == OutputFormat.Csv
        ? "a check in CSV lists measures, not who holds what; leave out --by-item, or choose another form"
        : null;
}
