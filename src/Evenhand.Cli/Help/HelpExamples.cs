namespace Evenhand.Cli.Help;

/// <summary>The examples in the help. Their files are those of examples/jobs, on which the tests run them.</summary>
internal static class HelpExamples
{
    public static Example[] ToStartWith =>
    [
        new("Divide a table with a row for each person and a column for each item", "evenhand divide estate.csv"),
        new("Do the same in a browser", "evenhand serve"),
    ];

    public static Example[] Of(string command) => command switch
    {
        "divide" =>
        [
            new("An estate with cash, where heirs may pay one another", "evenhand divide estate.csv --cash 40000 --max-payment any"),
            new("Chores, as a report to print", "evenhand divide chores.csv -o chores.html"),
            new("Two people a shift, and one shift a day each", "evenhand divide rota.csv --copies 2 --max-per-day 1 -o rota.json"),
            new("Three reviews a paper, for HotCRP", "evenhand divide reviews.csv --copies 3 --even-loads --format hotcrp"),
            new("Projects of three to five students", "evenhand divide projects.csv --min-copies 3 --copies 5 --max-items 1"),
        ],
        "inspect" =>
        [
            new("See what each column was taken for", "evenhand inspect projects.csv"),
            new("Save the instance as it was read", "evenhand inspect estate.csv -o instance.json"),
        ],
        "check" =>
        [
            new("Save a division, to edit by hand", "evenhand divide chores.csv -o division.csv"),
            new("See whether it is still fair", "evenhand check chores.csv division.csv --explain"),
        ],
        "why" =>
        [
            new("Save a division", "evenhand divide estate.csv -o division.json"),
            new("Tell Ann why she did not get the car", "evenhand why estate.csv division.json Ann Car"),
        ],
        "compare" => [new("See what each rule makes of the chores", "evenhand compare chores.csv")],
        "tradeoff" => [new("Chart what less envy would cost", "evenhand tradeoff chores.csv -o tradeoff.html")],
        "rules" => [new("List the rules for a program", "evenhand rules --format json")],
        "generate" =>
        [
            new("The worst case for two agents", "evenhand generate two-agents"),
            new("Random points for 5 agents and 20 items", "evenhand generate points --agents 5 --items 20 --seed 1 -o points.csv"),
        ],
        "worst-case" =>
        [
            new("The price of EF1 for two agents, by the number of items", "evenhand worst-case --agents 2 --items 2..6"),
            new("The first half of a search", "evenhand worst-case --agents 3 --items 6 --shard 1/2 -o 1.json"),
        ],
        "merge" =>
        [
            new("Search in two halves", "evenhand worst-case --agents 3 --items 6 --shard 1/2 -o 1.json"),
            new("The second may run on another machine", "evenhand worst-case --agents 3 --items 6 --shard 2/2 -o 2.json"),
            new("Join them, and keep the worst instance", "evenhand merge 1.json 2.json --witness worst.csv"),
        ],
        "serve" =>
        [
            new("Open the page in a browser", "evenhand serve"),
            new("Let other machines use it", "evenhand serve --host 0.0.0.0 --port 8080 --no-browser"),
            new("Keep groups, whose people answer in private", "evenhand serve --data groups"),
        ],
        "backup" => [new("Copy what 'serve --data groups' keeps", "evenhand backup groups copy.db")],
        "completion" =>
        [
            new("bash: add this to ~/.bashrc", "eval \"$(evenhand completion bash)\""),
            new("zsh: add this to ~/.zshrc, after compinit", "eval \"$(evenhand completion zsh)\""),
            new("fish: add this to ~/.config/fish/config.fish", "evenhand completion fish | source"),
            new("PowerShell: add this to $PROFILE", "evenhand completion powershell | Out-String | Invoke-Expression"),
        ],
        _ => [],
    };

    public sealed record Example(string Purpose, string Line);
}
