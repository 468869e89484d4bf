-- The top of a simulation on GHDL: a clock, and a signal on which the VPI module wakes between
-- cycles, to read `outputs` and to set the two `next_` signals. The times are those of
-- csim/sim/cycle.h.
library ieee;
use ieee.std_logic_1164.all;

entity osdsim_shell is
  generic (clock_ratio : positive := 1);
end entity;

architecture bench of osdsim_shell is
  signal clk, turn               : std_logic := '0';
  signal inputs, next_inputs     : std_logic_vector(31 downto 0) := (others => '0');
  signal expected, next_expected : std_logic_vector(31 downto 0) := (others => '0');
  signal outputs                 : std_logic_vector(31 downto 0);
begin
  osdsim : entity work.osdsim_wrapper port map (clk, inputs, expected, outputs);

  inputs   <= next_inputs after 10 ns;
  expected <= next_expected after 50 ns;

  process
  begin
    turn <= not turn;
    for clock in 1 to clock_ratio loop
      clk <= '0', '1' after 50 ns;
      wait for 100 ns;
    end loop;
  end process;
end architecture;
