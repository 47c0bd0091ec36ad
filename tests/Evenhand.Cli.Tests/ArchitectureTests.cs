using System.Reflection;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>Who uses whom, read from the compiled code. The source only says in which folder a type lies.</summary>
public partial class ArchitectureTests
{
    private static readonly string Source = Path.Join(Repository.Root, "src");
    private static readonly Lazy<Declared[]> Declarations = new(FindDeclarations);
    private static readonly Lazy<Use[]> Uses = new(FindUses);

    [Fact]
    public void NoFoldersDependOnEachOther()
    {
        // Each use counts between the two sibling folders in which the paths part.
        List<Use> links = [.. from use in Uses.Value
                              let user = use.From.Split('/')
                              let used = use.To.Split('/')
                              let shared = user.Zip(used).TakeWhile(pair => pair.First == pair.Second).Count()
                              where shared < user.Length && shared < used.Length
                              select new Use(string.Join('/', user[..(shared + 1)]), string.Join('/', used[..(shared + 1)]), use.Types)];

        // What survives the removal of folders that use nothing, or that nothing uses, lies on a cycle.
        int removed;
        do
        {
            (var users, var used) = (links.Select(link => link.From).ToHashSet(), links.Select(link => link.To).ToHashSet());
            removed = links.RemoveAll(link => !users.Contains(link.To) || !used.Contains(link.From));
        }
        while (removed > 0);

        IEnumerable<string> cycles = links.GroupBy(link => (link.From, link.To))
            .Select(same => $"{same.Key} {same.Count()} times, as in {same.First().Types}");
        Assert.True(links.Count == 0, string.Join('\n', cycles));
    }

    [Theory]
    [InlineData("Fairness", "Draws Instances")]
    [InlineData("Solver/Model", "Instances")]
    [InlineData("Solver/Presolve", "Instances Results Solver/Control Solver/Model")]
    [InlineData("Solver/Search", "Instances Results Solver/Control Solver/Model Solver/Presolve")]
    public void EachStageUsesOnlyThoseBeforeIt(string stage, string earlier)
    {
        static string StageOf(string folder) => string.Join('/', folder.Split('/').Skip(1).Take(folder.Contains("/Solver/") ? 2 : 1));

        IEnumerable<string> used = Uses.Value
            .Where(use => use.From.StartsWith($"Evenhand/{stage}", StringComparison.Ordinal))
            .Select(use => StageOf(use.To));

        Assert.Equal(earlier.Split(' '), used.Distinct().Except([stage]).Order());
    }

    [Fact]
    public void AnInternalTypesNamespaceIsItsFolder() => Assert.All(
        Declarations.Value.Where(type => !type.IsPublic),
        type => Assert.Equal(type.Folder == "Common" ? "Evenhand.Common" : type.Folder.Replace('/', '.'), type.Namespace));

    [Fact]
    public void NoNameHasTwoMeanings() => Assert.Empty(Declarations.Value
        .GroupBy(type => type.Name, type => type.Folder)
        .Where(folders => folders.Distinct().Count() > 1)
        .Select(folders => $"{folders.Key} is in {string.Join(" and ", folders)}"));

    private static Declared[] FindDeclarations() =>
    [
        .. from path in Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories)
           let folder = Path.GetRelativePath(Source, Path.GetDirectoryName(path)!).Replace('\\', '/')
           where !folder.Split('/').Any(part => part is "bin" or "obj" or "node_modules")
           let code = File.ReadAllText(path)
           from type in TopLevelType().Matches(code)
           select new Declared(type.Groups[2].Value, FileNamespace().Match(code).Groups[1].Value, folder, type.Groups[1].Value == "public"),
    ];

    private static Use[] FindUses()
    {
        System.Reflection.Assembly[] built =
        [
            .. Directory.EnumerateFiles(AppContext.BaseDirectory, "Evenhand*.dll")
                .Select(AssemblyName.GetAssemblyName)
                .Where(name => !name.Name!.EndsWith(".Tests", StringComparison.Ordinal))
                .Select(System.Reflection.Assembly.Load),
        ];
        var folders = Declarations.Value.Where(type => type.Folder != "Common")
            .DistinctBy(type => (type.Namespace, type.Name))
            .ToDictionary(type => $"{type.Namespace}.{type.Name}", type => type.Folder);
        string? FolderOf(IType type) => folders.GetValueOrDefault(type.FullName.Split('+', '`', '[', '&')[0]);
        return
        [
            .. from user in new ArchLoader().LoadAssemblies(built).Build().Types
               from dependency in user.Dependencies
               from used in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
               where used is not GenericParameter && FolderOf(user) is not null && FolderOf(used) is not null
               select new Use(FolderOf(user)!, FolderOf(used)!, $"{user.Name} -> {used.Name}"),
        ];
    }

    [GeneratedRegex(@"^(public|internal) (?:\w+ )*?(?:class|struct|interface|enum|record(?: struct)?) (\w+)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType();

    [GeneratedRegex(@"^namespace (\S+);", RegexOptions.Multiline)]
    private static partial Regex FileNamespace();

    private sealed record Declared(string Name, string Namespace, string Folder, bool IsPublic);

    private sealed record Use(string From, string To, string Types);
}
