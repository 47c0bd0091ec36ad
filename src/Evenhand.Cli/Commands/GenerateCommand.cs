using System.CommandLine;
using Evenhand.Cli.Arguments;
using Evenhand.Cli.Host;
using Evenhand.Formats;
using Evenhand.Research.Families;

namespace Evenhand.Cli.Commands;

/// <summary><c>evenhand generate</c>: writes a known hard instance, or a seeded random one.</summary>
internal sealed class GenerateCommand : Subcommand
{
    private const int MostOfEither = 100_000;
    private const long MostValues = 25_000_000;

    // A size that is null here is fixed by the family, and its option is refused.
    private static readonly Family[] Families =
    [
        new("two-agents", null, null, (_, _, _) => Constructions.TwoAgents()),
        new("three-agents", null, null, (_, _, _) => Constructions.ThreeAgents()),
        new("square", 4, null, (agents, _, _) => Square(agents)),
        new("rich-agents", 5, null, (agents, items, _) => RichAgents(agents, items)) { HasRichAgents = true },
        new("m2rr-counterexample", null, null, (_, _, _) => Constructions.M2rrCounterexample()),
        new("rmm-near-bound", null, null, (_, _, _) => Constructions.RmmNearBound()),
        new("tight", 5, null, (agents, _, _) => Constructions.Tight(agents)),
        new("ternary", 3, 12, RandomFamilies.Ternary),
        new("points", 4, 12, RandomFamilies.Points),
        new("money", 4, 12, RandomFamilies.Money),
        new("chores", 4, 12, RandomFamilies.Chores),
        new("bids", 30, 60, RandomFamilies.Bids),
    ];

    private readonly Argument<string> family;
    private readonly Option<string> agents;
    private readonly Option<string> items;
    private readonly Option<string> seed;
    private readonly OutputFlags output;

    public GenerateCommand()
        : base("generate", "Write a known hard instance, or a seeded random one.")
    {
        family = this.AddArgument("FAMILY", $"Fixed: {Names(random: false)}. Random: {Names(random: true)}.");
        family.CompletionSources.Add(Array.ConvertAll(Families, known => known.Name));
        agents = this.AddValue("--agents", "N", "How many agents, for a random family, tight, rich-agents or square (4, 9, 16, ...).");
        items = this.AddValue("--items", "M", "How many items, for a random family; or for rich-agents, N for each rich agent.");
        seed = this.AddValue("--seed", "N", "Which instance of a random family. Default: 0.");
        output = new(this, "json", "csv");
    }

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        string name = parsed.GetRequiredValue(family);
        Family chosen = Array.Find(Families, known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException($"'{name}' is not a family; the families are {Names(Families)}");
        (Option, bool)[] sizeOptions =
            [(agents, chosen.Agents is not null), (items, chosen.IsRandom || chosen.HasRichAgents), (seed, chosen.IsRandom)];
        foreach ((Option option, bool applies) in sizeOptions)
        {
            if (parsed.Has(option) && !applies)
            {
                throw new UsageException($"{chosen.Name} does not take {option.Name}");
            }
        }

        int agentCount = parsed.WholeNumber(agents, 1, MostOfEither) ?? chosen.Agents ?? 0;
        int usualItems = chosen.HasRichAgents ? agentCount * Constructions.WorstRichCount(agentCount) : chosen.Items ?? agentCount;
        int itemCount = parsed.WholeNumber(items, 1, MostOfEither) ?? usualItems;
        if ((long)agentCount * itemCount > MostValues)
        {
            string size = $"{agentCount} agents and {itemCount} items";
            throw new UsageException($"{size} make more than {MostValues:N0} values, which is the limit");
        }

        int seedValue = parsed.WholeNumber(seed, int.MinValue) ?? 0;
        Destination destination = output.Prepare(parsed, terminal);
        Instance instance = chosen.Create(agentCount, itemCount, seedValue);
        Action<Instance, Stream> write = destination.Form == "csv" ? InstanceWriter.WriteCsv : InstanceWriter.WriteJson;
        destination.Write(stream => write(instance, stream));
        return ExitCode.Done;
    }

    private static string Names(bool random) => Names(Families.Where(known => known.IsRandom == random));

    private static string Names(IEnumerable<Family> families) => string.Join(", ", families.Select(known => known.Name));

    private static Instance Square(int agents) => (int)Math.Sqrt(agents) is >= 2 and int side && side * side == agents
        ? Constructions.Square(side)
        : throw new UsageException($"square needs --agents 4, 9, 16 or a larger square number, not {agents}");

    private static Instance RichAgents(int agents, int items) => items % agents == 0 && items / agents <= agents
        ? Constructions.RichAgents(agents, rich: items / agents)
        : throw new UsageException($"rich-agents needs --items {agents} × k, for k rich agents from 1 to {agents}, not {items}");

    private sealed record Family(string Name, int? Agents, int? Items, Func<int, int, int, Instance> Create)
    {
        public bool IsRandom => Items is not null;

        /// <summary>Whether it has n items for each rich agent, so that --items says how many are rich.</summary>
        public bool HasRichAgents { get; init; }
    }
}
