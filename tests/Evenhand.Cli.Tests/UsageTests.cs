using Evenhand.Cli.Arguments;
using Evenhand.Cli.Tests.Support;
using Evenhand.Formats;

namespace Evenhand.Cli.Tests;

/// <summary>The flags are kept for good, and a mistake in them gets one line and exit code 2.</summary>
public sealed class UsageTests
{
    private const string ReadingFlags =
        "--min-items --max-items --copies --min-copies --allow-closed --pin --category-limit --max-per-day --max-per-week --no-overlap "
        + "--partial --require-all --min-value --cash --max-payment --without --chores --normalize --constraints --pins "
        + "--levels --ranks --no-ranks --ticks --role --transpose --no-transpose --header --no-header --row-names --no-row-names "
        + "--agent-column --item-column --value-column --ignore --keep --sheet --encoding --delimiter --decimal-mark --round";

    private const string SearchFlags = "--explain --by-item --format --output --time-limit --seed --threads";
    private const string PriorityFlags = "--even-loads --previous --max-changes --order";

    /// <summary>Never edited.</summary>
    private const string FirstReleasesFlags =
        "--explain --by-item --format --output --time-limit --seed --threads --copies --max-items --min-items --category-limit "
        + "--constraints --partial --require-all --normalize --levels --transpose --no-transpose --header --no-header --row-names "
        + "--no-row-names --agent-column --item-column --value-column --ignore --keep --sheet --encoding --delimiter --decimal-mark "
        + "--round";

    public static TheoryData<string> Commands => [.. CommandTable.All.Select(entry => entry.Name)];

    [Theory]
    [InlineData("divide", $"--rule {SearchFlags} {PriorityFlags} {ReadingFlags} --person --no-advice --stats")]
    [InlineData("check", $"--deep {SearchFlags} {ReadingFlags}")]
    [InlineData("compare", $"{SearchFlags} {PriorityFlags} {ReadingFlags}")]
    [InlineData("why", $"--rule --format --output --time-limit --seed --threads {PriorityFlags} {ReadingFlags}")]
    [InlineData("tradeoff", $"--points {SearchFlags} {ReadingFlags}")]
    [InlineData("inspect", $"--format --output {ReadingFlags}")]
    [InlineData("rules", "--format --output")]
    [InlineData("generate", "--agents --items --seed --format --output")]
    [InlineData(
        "worst-case",
        "--agents --items --rule --heuristic --seed --climbs --shard --threads --checkpoint --format --output --witness")]
    [InlineData("merge", "--format --output --witness")]
    [InlineData("serve", "--port --host --no-browser --data --keep-days --creation-key-file --public-url --proxy")]
    public void FlagsArePinned(string command, string flags) =>
        Assert.Equal(flags.Split(' ').Order(), FlagsOf(command).Select(option => option.Name).Order());

    [Theory]
    [InlineData("divide", $"--rule {FirstReleasesFlags}")]
    [InlineData("check", $"--deep {FirstReleasesFlags}")]
    [InlineData("compare", FirstReleasesFlags)]
    [InlineData("rules", "--format --output")]
    [InlineData("generate", "--agents --items --seed --format --output")]
    [InlineData("worst-case", "--agents --items --rule --heuristic --seed --climbs --shard --threads --checkpoint --format --output")]
    [InlineData("worst-case", "--witness")]
    [InlineData("merge", "--format --output --witness")]
    [InlineData("serve", "--port --host --no-browser")]
    public void AmongThemAreAllOfTheFirstRelease(string command, string flags) =>
        Assert.Empty(flags.Split(' ').Except(FlagsOf(command).Select(option => option.Name)));

    [Fact]
    public void SoAreTheSwitchesAndTheShortFlag()
    {
        System.CommandLine.Option[] options = [.. CommandTable.All.SelectMany(entry => entry.Create().Options)];
        Assert.Equal(["-o"], options.SelectMany(option => option.Aliases).Distinct());
        Assert.Equal(
            ("--allow-closed --by-item --chores --deep --even-loads --explain --header --heuristic --no-advice --no-browser --no-header "
                + "--no-overlap --no-ranks --no-row-names --no-transpose --normalize --partial --ranks --require-all --row-names --stats "
                + "--transpose").Split(' '),
            options.Where(option => option.Arity.MaximumNumberOfValues == 0).Select(option => option.Name).Distinct()
                .Order(StringComparer.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void HelpListsEveryFlagWithinEightyColumns(string command)
    {
        Run help = Sandbox.Run(command, "--help").Exits(0);
        Assert.All(FlagsOf(command), option => Assert.Contains(option.Name, help.Output, StringComparison.Ordinal));
        Assert.All(help.Output.Split('\n'), line => Assert.InRange(line.TrimEnd().Length, 0, 80));
        Assert.Equal(help, Sandbox.Run("help", command));
        Assert.Contains($"  {command} ", Sandbox.Run("--help").Exits(0).Output, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void TheManualNamesEveryFlag(string command)
    {
        string manual = string.Concat(Directory.EnumerateFiles(Path.Join(Repository.Root, "docs"), "*.md").Select(File.ReadAllText));
        Assert.All(FlagsOf(command), option => Assert.Matches($"{option.Name}[^a-z-]", manual));
    }

    [Fact]
    public void EveryReadingOptionHasAFlag()
    {
        using var sandbox = new Sandbox();
        var command = new System.CommandLine.Command("any");
        var flags = new ReadFlags(command);
        ReadOptions options = flags.Read(command.Parse([
            "--constraints", sandbox.Write("side.csv", ""), "--pins", sandbox.Write("pins.csv", ""),
            .. "--min-copies 5 --allow-closed --pin a=b --max-per-day 7 --max-per-week 8 --no-overlap --min-value 9".Split(' '),
            .. "--cash -10 --max-payment 11 --without w --chores".Split(' '),
            .. ("--copies 2 --max-items 3 --min-items 1 --category-limit 4 --require-all --normalize --levels a=1 --no-transpose --header "
                + "--no-row-names --ranks --ticks busy --role 2=skip "
                + "--agent-column A --item-column I --value-column V --ignore x --ignore y --keep z --sheet S --encoding E --delimiter ; "
                + "--decimal-mark comma --round 6").Split(' '),
        ]));

        var expected = new ReadOptions
        {
            Copies = 2,
            MaxItems = 3,
            MinItems = 1,
            CategoryLimit = 4,
            Handout = Handout.All,
            Normalize = true,
            Levels = "a=1",
            Ranks = true,
            Ticks = TickMeaning.Busy,
            Roles = options.Roles,
            Transpose = false,
            Header = true,
            RowNames = false,
            AgentColumn = "A",
            ItemColumn = "I",
            ValueColumn = "V",
            Sheet = "S",
            Encoding = "E",
            Delimiter = ";",
            DecimalMark = DecimalMark.Comma,
            Round = 6,
            MinCopies = 5,
            AllowClosed = true,
            Pins = options.Pins,
            PinTables = options.PinTables,
            MaxPerDay = 7,
            MaxPerWeek = 8,
            NoOverlap = true,
            MinValue = 9,
            Cash = -10,
            MaxPayment = 11,
            Without = options.Without,
            Chores = true,
        };
        Assert.Equal(expected with { SideTables = options.SideTables, Ignore = options.Ignore, Keep = options.Keep }, options);
        Assert.Equal(["x", "y"], options.Ignore);
        Assert.Equal(["z"], options.Keep);
        Assert.Equal([new("2", LineRole.Skip)], options.Roles);
        Assert.Equal([("a", "b")], options.Pins);
        Assert.Equal(["w"], options.Without);
        Assert.True(flags.Read(command.Parse("--max-payment any")).UnlimitedPayments);

        // Only a server has a reason to lower the size limits, and the rule comes from the command's own flag.
        Assert.Equivalent(
            (string[])["MaxValues", "MaxStatedValues", "Rule", "UnlimitedPayments"],
            typeof(ReadOptions).GetProperties().Where(property => Equals(property.GetValue(new ReadOptions()), property.GetValue(options)))
                .Select(property => property.Name),
            strict: true);
    }

    [Theory]
    [InlineData("divde -", "did you mean 'divide'?")]
    [InlineData("split -", "the commands are divide, inspect, check, why, compare, tradeoff, rules")]
    [InlineData("divide", "divide needs FILE")]
    [InlineData("completion csh", "the shells are bash, zsh, fish, powershell")]
    [InlineData("check -", "check needs ALLOCATION")]
    [InlineData("check - -", "only one file")]
    [InlineData("divide - more", "did not expect 'more'")]
    [InlineData("divide --explian -", "no option '--explian'; did you mean '--explain'?")]
    [InlineData("divide - --explain --zork=3", "no option '--zork'")]
    [InlineData("divide - -o a.csv -z", "no option '-z'")]
    [InlineData("compare - --rule nash", "compare has no option '--rule'")]
    [InlineData("compare - --explain", "only in JSON")]
    [InlineData("check - other.csv --by-item --format csv", "leave out --by-item")]
    [InlineData("divide [diagram]", "[diagram]: there is no such file")]
    [InlineData("divide - --seed", "--seed needs a value")]
    [InlineData("divide - --ignore --partial", "--ignore needs a value")]
    [InlineData("divide - --seed 1 --seed 2", "--seed is given more than once")]
    [InlineData("divide - --copies -1", "--copies takes a whole number")]
    [InlineData("divide - --copies 1.5", "not '1.5'")]
    [InlineData("divide - --max-items 99999999999", "--max-items takes a whole number")]
    [InlineData("divide - --threads 0", "--threads takes a whole number from 1")]
    [InlineData("divide - --time-limit -1", "--time-limit takes a number of seconds")]
    [InlineData("divide - --time-limit NaN", "--time-limit takes a number of seconds")]
    [InlineData("divide - --time-limit 1,5", "--time-limit takes a number of seconds")]
    [InlineData("divide - --rule fairest", "--rule takes one of best-ef1")]
    [InlineData("divide - --format pdf", "--format takes one of table, json, csv, xlsx, html")]
    [InlineData("divide - --partial --require-all", "cannot be used together")]
    [InlineData("divide - --rule m2rr --copies 2", "m2rr does not support item copies; these rules apply: best-ef1")]
    [InlineData("divide - --rule nash --chores", "nash does not support negative values")]
    [InlineData("divide - --rule leximin --cash 5", "leximin does not support money; these rules apply: best-ef1")]
    [InlineData("divide - --rule round-robin --even-loads", "round-robin does not support even loads")]
    [InlineData("divide - --cash 5 --normalize", "--normalize cannot be used with money")]
    [InlineData("divide - --cash lots", "--cash takes a number")]
    [InlineData("divide - --pin Ann", "--pin takes a person and an item")]
    [InlineData("divide - --max-changes 1", "--max-changes needs --previous")]
    [InlineData("divide - --previous -", "only one file")]
    [InlineData("divide - --person Ann", "add --format ics")]
    [InlineData("divide - --format hotcrp", "'Ann' has none")]
    [InlineData("divide - --format ics --explain", "neither --explain nor --by-item")]
    [InlineData("tradeoff - --even-loads", "--even-loads does not apply to tradeoff")]
    [InlineData("tradeoff - --points 1", "--points takes a whole number from 2")]
    [InlineData("check - other.csv --min-value best", "--min-value best does not apply to check")]
    [InlineData("divide no-such-file.csv", "no-such-file.csv: there is no such file")]
    [InlineData("divide @no-such-file", "@no-such-file: there is no such file")]
    [InlineData("divide -- --odd.csv", "--odd.csv: there is no such file")]
    [InlineData("divide - --constraints no-such-file.csv", "no-such-file.csv: there is no such file")]
    [InlineData("divide - --rule \e[2J", @"not '\u001B[2J'")]
    public void AMistakeGetsOneLine(string line, string cause) => Sandbox.Pipe(Inputs.Easy, line.Split(' ')).IsRefused(cause);

    [Theory]
    [InlineData("Name,desk,rug\nAnn,1,2\nRaj,3,lots\n", "row 3, column")]
    [InlineData("{\"valuations\": ", "standard input")]
    [InlineData("", "standard input")]
    public void BadInputGetsOneLine(string input, string cause) => Sandbox.Pipe(input, "divide", "-").IsRefused(cause);

    [Fact]
    public void NoArgumentsShowTheCommandsAsAnError()
    {
        Run run = Sandbox.Run().Exits(2);
        Assert.Equal("", run.Output);
        Assert.Contains("divide FILE", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheVersionIsABareNumber() => Assert.Matches(@"^\d+\.\d+\.\d+\n$", Sandbox.Run("--version").Exits(0).Output);

    /// <summary>A hidden flag is there only to be refused by name.</summary>
    private static IEnumerable<System.CommandLine.Option> FlagsOf(string command) =>
        CommandTable.All.Single(entry => entry.Name == command).Create().Options.Where(option => !option.Hidden);
}
