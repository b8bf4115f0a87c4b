import { Moon, Sun } from 'lucide-react';
import { Button } from '../controls/Button';
import { switchTheme, useTheme } from './theme';

export function ThemeButton() {
  const isDark = useTheme((theme) => theme.isDark);
  return (
    <Button
      look="quiet"
      icon={isDark ? Sun : Moon}
      title={isDark ? 'Light theme' : 'Dark theme'}
      onClick={switchTheme}
    />
  );
}
