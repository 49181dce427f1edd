package org.sfnplan.planning.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.raster.testing.Worlds;

class ReplanTest {
    private static List<Station> example(String name, Rules rules) {
        return Plan.read(Needs.projectFile("data/channels/" + name + ".csv"), true)
                .under(rules)
                .list();
    }

    private static Replan replan(Rules rules, List<Station> plan) {
        return Replan.of(Plans.flat(rules), plan, Optional.empty(), Replan.USUAL_EFFORT);
    }

    /** The 2005 rules on a few channels, with fewer radials to save time. */
    private static Rules onChannels(int first, int last) {
        Rules old = Plans.OLD;
        return new Rules(
                "few",
                first,
                last,
                8,
                2,
                2,
                0,
                old.provisions(),
                old.protectedDbuvm(),
                Map.of(),
                old.ratios(),
                old.classes());
    }

    @Test
    void campinasGoesFrom21ChannelsTo15With6Retunes() {
        Replan replan = replan(Plans.NONE, example("campinas-2008", Plans.NONE));
        assertThat(replan.channelsBefore()).hasSize(21);
        assertThat(replan.channelsAfter()).hasSize(15);
        assertThat(replan.retuned()).hasSize(6);
        assertThat(replan.freed()).hasSize(6);
        assertThat(replan.unproven()).isEmpty();
        assertThat(replan.after())
                .filteredOn(s -> s.name().startsWith("Empresa Paulista de Televisão, Santa"))
                .extracting(Station::channel, Station::erpKw)
                .containsExactly(tuple(13, 0.016));
    }

    @ParameterizedTest
    @CsvSource({
        "13, 49, 163, 1/4, 16.43",
        "15, 42, 140, 1/4, 16.43",
        "24, 33, 110, 1/8, 18.26",
        "54, 23, 77, 1/8, 18.26",
        "59, 40, 133, 1/4, 16.43"
    })
    void thePublishedSfnsHaveTheirSpans(int channel, double km, double us, String guard, double mbps) {
        Sfn sfn = Sfn.of(
                example("campinas-2008-published", Plans.NONE).stream()
                        .filter(s -> s.channel() == channel)
                        .toList(),
                true);
        assertThat(sfn.spanKm()).isCloseTo(km, within(0.7));
        assertThat(sfn.delayUs()).isCloseTo(us, within(2.0));
        assertThat(sfn.guard().orElseThrow().name()).isEqualTo(guard);
        assertThat(sfn.guard().orElseThrow().bitRateMbps()).isCloseTo(mbps, within(0.005));
    }

    @Test
    void onRealTerrainThePublishedPlanMakesChannel16Worse(@TempDir Path cache) {
        ChannelStudy study = Plans.on(Worlds.open(Needs.reference("terrain/campinas"), cache), false, Plans.OLD);
        List<Station> plan = example("campinas-2008", Plans.OLD);
        List<Station> moved = example("campinas-2008-published", Plans.OLD).stream()
                .filter(s -> !plan.contains(s))
                .toList();
        assertThat(moved).hasSize(6);
        assertThat(Check.of(study, plan, moved, Optional.empty()).conflicts())
                .isNotEmpty()
                .allSatisfy(c -> assertThat(List.of(
                                c.finding().wanted().channel(),
                                c.finding().interferer().channel()))
                        .containsExactlyInAnyOrder(15, 16));

        Replan replan = Replan.of(study, plan, Optional.empty(), Replan.USUAL_EFFORT);
        assertThat(List.of(replan.channelsAfter().size(), replan.retuned().size()))
                .containsExactly(15, 6);
        List<Station> ours = replan.retuned().stream().map(replan.after()::get).toList();
        assertThat(Check.of(study, plan, ours, Optional.empty()).conflicts()).isEmpty();
    }

    @Test
    void aFixedNeighborDecidesWhichStationRetunes() {
        // The weaker A2 would retune, but on 20 it would harm X.
        Replan replan = replan(
                onChannels(20, 30),
                List.of(
                        Plans.digital("A1", 20, 0.8, 0),
                        Plans.digital("A2", 25, 0.08, 70),
                        Plans.fixed("X", 20, 0.8, 125)));
        assertThat(replan.after())
                .extracting(Station::name, Station::channel)
                .containsExactly(tuple("A1", 25), tuple("A2", 25));
    }

    @Test
    void broadcastersFarApartShareAChannel() {
        Replan replan =
                replan(onChannels(20, 30), List.of(Plans.digital("A", 20, 0.08, 0), Plans.digital("B", 25, 0.08, 120)));
        assertThat(replan.channelsAfter()).hasSize(1);
        assertThat(replan.retuned()).hasSize(1);
    }

    @Test
    void saysWhatBlocksAMerge() {
        Replan replan = replan(
                onChannels(20, 21),
                List.of(
                        Plans.digital("A1", 20, 0.08, 0), Plans.digital("A2", 21, 0.08, 100),
                        Plans.fixed("X", 21, 0.08, -45), Plans.fixed("Y", 20, 0.08, 145)));
        assertThat(replan.retuned()).isEmpty();
        assertThat(replan.unproven()).isEmpty();
        assertThat(replan.unmerged().getFirst().blocks())
                .extracting(
                        Replan.Block::channel,
                        block -> block.finding().orElseThrow().wanted().name())
                .containsExactly(tuple(20, "Y"), tuple(21, "X"));
    }

    @Test
    void insideAnAreaAFixedStationTiesItsBroadcaster() {
        List<Station> plan = List.of(
                Plans.digital("A1", 20, 8, 0),
                Plans.digital("A2", 20, 8, 5),
                Plans.fixed("A3", 30, 0.08, 10),
                Plans.digital("A4", 40, 1, 90));
        Replan replan = Replan.of(
                Plans.flat(Plans.NONE), plan, Optional.of(Area.circle(Plans.ORIGIN, 50)), Replan.USUAL_EFFORT);
        assertThat(replan.after()).extracting(Station::channel).containsExactly(30, 30, 30);
    }

    @Test
    void aChannelThatTheRulesNoLongerAllowIsLeft() {
        assertThat(replan(onChannels(20, 30), List.of(Plans.digital("A", 59, 1, 0)))
                        .channelsAfter()
                        .first())
                .isBetween(20, 30);
    }

    @Test
    void admitsWhenItRanOutOfEffort() {
        // Twelve broadcasters of two stations each cannot all be merged into eleven channels.
        Rules few = new Rules(
                "few",
                20,
                30,
                8,
                0,
                0,
                0,
                Set.of(),
                Plans.NONE.protectedDbuvm(),
                Map.of(),
                List.of(),
                Plans.NONE.classes());
        List<Station> plan = IntStream.range(0, 24)
                .mapToObj(i -> Plans.digital((char) ('A' + i / 2) + "" + i, 40 + i, 1, i))
                .toList();
        assertThat(Replan.of(Plans.flat(few), plan, Optional.empty(), 50).unproven())
                .contains(Replan.Aim.MERGES);
    }

    /** Against all 4⁵ assignments, each pair judged afresh and in full. */
    @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
    void findsTheBestOfAllAssignments(@ForAll long seed) {
        Random random = new Random(seed);
        Rules rules = onChannels(20, 23);
        List<Station> plan = IntStream.range(0, 7)
                .mapToObj(i -> Plans.station(
                        "AABBCXY".charAt(i) + "" + i,
                        Signal.DIGITAL,
                        20 + random.nextInt(4),
                        0.08 * Math.pow(10, random.nextInt(2)),
                        random.nextInt(i < 5 ? 120 : 260),
                        "",
                        Station.Offset.NONE,
                        i >= 5))
                .toList();
        Judge judge = new Judge(Plans.flat(rules));
        Map<List<Station>, Double> margins = new HashMap<>();
        ToDoubleBiFunction<Station, Station> marginDb = (w, i) -> margins.computeIfAbsent(
                List.of(w, i),
                pair -> judge.findings(w, i, Judge.Interest.under(0)).stream()
                        .mapToDouble(Finding::marginDb)
                        .min()
                        .orElse(0));
        ToIntFunction<int[]> cost = channels -> {
            IntFunction<Station> moved =
                    s -> s < 5 ? plan.get(s).on(channels[s], plan.get(s).erpKw()) : plan.get(s);
            for (int w = 0; w < 7; w++) {
                for (int i = 0; i < 7; i++) {
                    boolean sameRule =
                            Finding.ruleOf(plan.get(w), plan.get(i)) == Finding.ruleOf(moved.apply(w), moved.apply(i));
                    double oldDb = w != i && sameRule ? marginDb.applyAsDouble(plan.get(w), plan.get(i)) : 0;
                    if (w != i
                            && marginDb.applyAsDouble(moved.apply(w), moved.apply(i))
                                    < (oldDb < 0 ? oldDb - 0.05 : 0)) {
                        return Integer.MAX_VALUE;
                    }
                }
            }
            int split = (channels[0] == channels[1] ? 0 : 1) + (channels[2] == channels[3] ? 0 : 1);
            return 100 * split
                    + 10 * (int) IntStream.of(channels).distinct().count()
                    + (int) IntStream.range(0, 5)
                            .filter(s -> channels[s] != plan.get(s).channel())
                            .count();
        };
        int least = IntStream.range(0, 1 << 10)
                .map(code -> cost.applyAsInt(IntStream.range(0, 5)
                        .map(s -> 20 + ((code >> (2 * s)) & 3))
                        .toArray()))
                .min()
                .orElseThrow();

        Replan replan = replan(rules, plan);
        assertThat(cost.applyAsInt(
                        replan.after().stream().mapToInt(Station::channel).toArray()))
                .isEqualTo(least);
        assertThat(replan.unproven()).isEmpty();
        assertThat(replan.leastChannels()).isEqualTo(least / 10 % 10);
    }
}
