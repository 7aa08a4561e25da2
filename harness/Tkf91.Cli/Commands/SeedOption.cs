using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Reference.Simulation;

namespace Tkf91.Cli.Commands;

/// <summary>The source of chance for one command.</summary>
internal sealed class SeedOption : Option<long?>
{
    public SeedOption()
        : base("--seed")
    {
        Description = "The same seed gives the same output. Without one, a new seed is drawn and shown.";
        HelpName = "number";
    }

    public Random Read(ParseResult parsed) => new SeededRandom(GivenOrNew(parsed));

    public long GivenOrNew(ParseResult parsed)
    {
        var given = parsed.GetValue(this);
        var seed = given ?? Random.Shared.Next();
        if (given is null)
            Screen.Message($"to get this output again, pass --seed {seed}.");
        return seed;
    }
}
